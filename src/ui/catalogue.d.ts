/** Made by `scripts/build-plugins.ts`. */
declare module "virtual:catalogue" {
  const catalogue: import("../shift/view/catalogue-view.ts").CatalogueEntry[];
  export default catalogue;
}
