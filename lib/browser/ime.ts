/** Safari ends the composition before it sends the key that ended it, and marks that key with 229. */
export const isConverting = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;
