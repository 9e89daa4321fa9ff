/**
 * `text.charCodeAt(at)`. V8 has a dozen classes of strings, and where more than four have come by, it looks up
 * `charCodeAt` and `length` anew each time, five times slower. So a hot loop calls this, and reads `length` once.
 */
// eslint-disable-next-line @typescript-eslint/unbound-method -- `call` gives it its receiver.
export const codeAt = Function.prototype.call.bind(String.prototype.charCodeAt) as (
  text: string,
  at: number,
) => number;
