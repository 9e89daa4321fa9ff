/** @module hayrick/node */

export { type ConvertOptions, convertFile, readGridFile, writeGridFile } from "./files";
