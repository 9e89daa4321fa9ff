/** @module hayrick/api */

export { ApiError, type StoredSamples } from "./client/api-error";
export { type Client, createClient, type LevelWrite } from "./client/create-client";
export type { IdsInput } from "./client/ids";
export type {
  CallOptions,
  ClientOptions,
  HisReadOptions,
  HisWriteOptions,
  Progress,
  WatchOptions,
} from "./client/options";

export {
  createHandler,
  type Handler,
  type HandlerOptions,
  type OpContext,
  type OpFunction,
  type OwnOp,
} from "./handler/create-handler";
export { type MemoryStore, memoryStore, type MemoryStoreOptions } from "./handler/memory-store";
export type { HisWrite, Store } from "./handler/store";
export { type PasswordUser, type ScramKeys, scramKeys, type StoredUser, type Users } from "./handler/users";
