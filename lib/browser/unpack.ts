/** Reads gzipped JSON. */
export function unpack<T>(gzipped: ArrayBuffer): Promise<T> {
  return new Response(new Blob([gzipped]).stream().pipeThrough(new DecompressionStream('gzip'))).json() as Promise<T>;
}
