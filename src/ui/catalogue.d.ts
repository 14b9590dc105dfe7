/** Made from `layouts/` by `vite.config.ts`. */
declare module "virtual:catalogue" {
  export const catalogue: import("../shift/view/catalogue-view.ts").CatalogueEntry[];
}
