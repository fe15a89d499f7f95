/** The URL of a page or file of this site, under the base path: `sitePath("lessons/x/")`. */
export function sitePath(path: string = ""): string {
  return import.meta.env.BASE_URL.replace(/\/?$/, "/") + path.replace(/^\/+/, "");
}
