/** Made by `scripts/build-plugins.ts`. */
declare module "virtual:catalogue" {
  const catalogue: import("../presenting/views/catalogue-view.ts").CatalogueEntry[];
  export const railways: import("../presenting/views/catalogue-view.ts").RailwayListing[];
  export default catalogue;
}
