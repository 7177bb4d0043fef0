/** Makes JavaScript safe inside a script element, which `</script` would end and `<!--` could prolong. */
export function escapeScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C");
}

/** Makes CSS safe inside a style element. */
export function escapeStyle(css: string): string {
  return css.replace(/<(?=\/style)/gi, "\\3C ");
}
