/** One of the libraries that tools/vendor.py copies. @type {(name: string) => Promise<any>} */
export const vendored = (name) =>
  import(new URL(`../../vendor/js/${name}.js`, import.meta.url).href);
