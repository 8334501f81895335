// Lays out DOT as SVG.
import { instance } from "@viz-js/viz";
import { serve } from "../remote.ts";

serve<null, string, string>(async () => {
  const viz = await instance();
  return (dot) => viz.renderString(dot, { format: "svg" });
});
