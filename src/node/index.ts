export { type ConvertOptions, convertFile, readGridFile, writeGridFile } from "./files";
