/** Made from `layouts/` by `vite.config.ts`. */
declare module "virtual:catalogue" {
  export const catalogue: import("../shift/view/catalogue-view.ts").CatalogueEntry[];
  export const ruleBook: import("../shift/view/training-view.ts").RuleView[];
}
