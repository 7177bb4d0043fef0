import type sources from "../../www/formulas.json";

/** The HTML of each formula in www/formulas.json. */
declare const formulas: Readonly<Record<keyof typeof sources, string>>;
export default formulas;
