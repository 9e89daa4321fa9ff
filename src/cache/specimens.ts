const specimens: object[] = [];

/**
 * Keeps one instance of a class alive. When the last one is collected, V8 throws away all the optimized code that
 * used the class, and the next large read or write starts cold. A field that may hold a fraction must hold one here.
 */
export function keepSpecimen(instance: object): void {
  specimens.push(instance);
}
