/** @module hayrick/testing */

export { assertGridEqual } from "./assert";
export { type EqualityTester, equalityTesters, type TesterContext } from "./equality";
export { loadFixture, zinc } from "./fixtures";
export { type SnapshotSerializer, snapshotSerializer, trioSnapshotSerializer } from "./snapshots";
export { type HaystackMatchers, type MatcherResult, matchers } from "./matchers";
