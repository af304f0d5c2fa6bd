export { elasticsearchIndex } from "./bulk";
export type { IndexOptions } from "./cluster";
export { elasticsearchQuery, type SearchOptions } from "./search";
