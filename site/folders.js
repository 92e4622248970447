import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE = fileURLToPath(new URL(".", import.meta.url));
export const ROOT = join(SITE, "..");
/** The Markdown that VitePress reads, which each build gathers anew. */
export const PAGES = join(SITE, ".pages");
/** The built site. */
export const DIST = join(SITE, "dist");
