/** Made by `scripts/build-plugins.ts`. */
declare module "virtual:catalogue" {
  const catalogue: import("../presenting/views/catalogue-view.ts").CatalogueEntry[];
  export default catalogue;
}
