/** Both are made by `scripts/build-plugins.ts`. */
declare module "virtual:catalogue" {
  const catalogue: import("../shift/view/catalogue-view.ts").CatalogueEntry[];
  export default catalogue;
}

declare module "virtual:rule-book" {
  const ruleBook: import("../shift/view/training-view.ts").RuleView[];
  export default ruleBook;
}
