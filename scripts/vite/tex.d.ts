declare module "*.tex" {
  /** The formula, typeset. */
  const html: string;
  export default html;
}
