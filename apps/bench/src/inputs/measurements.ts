import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { cachedInput } from "./cache";
import { linesOf } from "./lines";

const STATIONS = 400;
const [CONSONANTS, VOWELS, ACCENTED] = ["bdfghklmnprstvz", "aeiou", "áãéíöøüāı"];

function generate(count: number): Iterable<string> {
  const random = xoroshiro128plus(2);
  const between = (low: number, high: number): number => uniformInt(random, low, high);
  const oneOf = (letters: string): string => letters[between(0, letters.length - 1)];

  // Most are short, as the names of places are, and about one in eight is not ASCII.
  const drawName = (): string => {
    const length = between(3, between(0, 4) === 0 ? 24 : 11);
    const vowel = (): string => oneOf(between(0, 29) === 0 ? ACCENTED : VOWELS);
    const letters = Array.from({ length }, (_, i) => (i % 2 === 0 ? oneOf(CONSONANTS) : vowel()));
    const words = length > 11 ? [letters.slice(0, 5), letters.slice(6)] : [letters];
    return words.map(([first, ...rest]) => first.toUpperCase() + rest.join("")).join(" ");
  };
  const names = new Set<string>();
  while (names.size < STATIONS) names.add(drawName());
  // No mean is near zero, where rounding would show within nine digits.
  const stations = [...names].map((name) => ({ name, meanTenths: between(-3, 9) * 30 + 15 }));

  return linesOf(count, () => {
    const { name, meanTenths } = stations[between(0, STATIONS - 1)];
    return `${name};${((meanTenths + between(-250, 250) + between(-250, 250)) / 10).toFixed(1)}`;
  });
}

/** Lines like `Oslo;-3.4`, as in the One Billion Row Challenge. */
export function measurements(count: number): string {
  return cachedInput(`measurements-${count}-v1.txt`, () => generate(count));
}
