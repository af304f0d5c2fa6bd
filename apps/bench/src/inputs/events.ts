import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { cachedInput } from "./cache";
import { linesOf } from "./lines";

const [ACTORS, REPOS] = [200_000, 50_000];
const START = Date.UTC(2024, 0, 1);
const WORDS = ["fix", "add", "the", "parser", "test", "for", "empty", "input", "docs", "build", "café", '"main"'];

function generate(count: number): Iterable<string> {
  const random = xoroshiro128plus(3);
  const below = (limit: number): number => uniformInt(random, 0, limit - 1);
  const sentence = (words: number): string => Array.from({ length: words }, () => WORDS[below(WORDS.length)]).join(" ");
  const sha = (): string => Array.from({ length: 5 }, () => (below(2 ** 31) + 2 ** 28).toString(16)).join("");

  const drawAction = (): { type: string; payload: object } => {
    const kind = below(10);
    if (kind < 5) {
      const commits = Array.from({ length: 1 + below(2) }, () => ({ sha: sha(), message: sentence(3 + below(6)) }));
      return { type: "PushEvent", payload: { ref: "refs/heads/main", size: commits.length, commits } };
    }
    if (kind === 9) return { type: "WatchEvent", payload: { action: "started" } };
    return {
      type: kind < 7 ? "IssuesEvent" : "PullRequestEvent",
      payload: { action: "opened", number: 1 + below(5000), title: sentence(5), body: sentence(10 + below(30)) },
    };
  };

  return linesOf(count, (i) => {
    const { type, payload } = drawAction();
    // Drawing twice makes some repositories much busier than others.
    const [actor, repo] = [below(ACTORS), below(1 + below(REPOS))];
    const [login, name] = [`user-${actor}`, `owner-${repo % 9973}/project-${repo}`];
    return JSON.stringify({
      id: String(30e9 + i),
      type,
      actor: { id: actor, login, url: `https://api.example.test/users/${login}` },
      repo: { id: repo, name, url: `https://api.example.test/repos/${name}` },
      payload,
      public: true,
      created_at: new Date(START + i * 1000).toISOString().replace(".000", ""),
    });
  });
}

/** Nested JSON Lines of about 500 bytes, shaped like GitHub's public events. The payload's fields depend on the type. */
export function events(count: number): string {
  return cachedInput(`events-${count}-v1.jsonl`, () => generate(count));
}
