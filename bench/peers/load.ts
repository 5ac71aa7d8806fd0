/** A peer's default export, loaded at run time so that the benchmark compiles without it. `T` is what is used of it. */
export async function importPeer<T>(name: string): Promise<T> {
  return (await import(name)).default;
}
