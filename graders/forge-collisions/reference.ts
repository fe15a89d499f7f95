export function hash(text: string, multiplier: number): number {
  let result = 0;
  for (let i = 0; i < text.length; i++) {
    result = Math.imul(result, multiplier);
    result = (result + text.charCodeAt(i)) | 0;
  }
  return result;
}
