/** @module hayrick/http */

export { FilePack, type FilePackOptions } from "./file-pack";
export { HttpError } from "./http-error";
export { type GridRequestOptions, readGridRequest } from "./request";
export { errorResponse, gridResponse } from "./response";
