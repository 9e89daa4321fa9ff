/** @module hayrick/testing */

export { assertGridEqual } from "./assert";
export { type EqualityTester, equalityTesters, type TesterContext } from "./equality";
export { loadFixture, type SnapshotSerializer, snapshotSerializer, zinc } from "./fixtures";
export { type HaystackMatchers, type MatcherResult, matchers } from "./matchers";
