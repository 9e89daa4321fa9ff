/** @module hayrick/testing */

export { assertGridEqual } from "./assert";
export { loadFixture, type SnapshotSerializer, snapshotSerializer, zinc } from "./fixtures";
export { type HaystackMatchers, type MatcherResult, matchers } from "./matchers";
