import { seededRandom } from "./random.js";

export interface Document {
  readonly id: number;
  /** The original that it is an edit of, which only a test may look at. */
  readonly family: number;
  readonly text: string;
}

/** Texts of 120 words. Most are an earlier one with a word changed, so an edit of an edit drifts from its original. */
export function generateDocuments(): Document[] {
  const random = seededRandom(7);
  const below = (limit: number): number => Math.floor(random() * limit);
  const word = (): string => below(5000).toString(36);
  const documents: Document[] = [];
  for (let id = 0; id < 600; id++) {
    const source = id > 0 && random() < 0.6 ? documents[below(id)] : undefined;
    const words = source?.text.split(" ").with(below(120), word()) ?? Array.from({ length: 120 }, word);
    documents.push({ id, family: source?.family ?? id, text: words.join(" ") });
  }
  return documents;
}
