import { RDDContext, orderBy } from "rddjs";

async function main(): Promise<void> {
  const sc = new RDDContext();
  const stop = new Set(["the", "a"]);
  const commonest = await sc
    .textFile("books/*.txt")
    .flatMap((line) => line.split(" "))
    .filter((word) => !stop.has(word))
    .map((word) => [word, 1])
    .reduceByKey((a, b) => a + b)
    .top(
      10,
      orderBy(([, count]) => count),
    );
  await sc.stop();

  // @ts-expect-error This would compile if the types had not arrived and the rows were `any`.
  void (commonest satisfies [number, number][]);
  console.log(JSON.stringify(commonest satisfies [string, number][]));
}

void main();
