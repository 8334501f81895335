import type { Result } from "../engine/protocol.ts";

export interface Tile {
  /** The figure's key in the command's report. */
  key: string;
  label: string;
  meaning: string;
  value: number;
}

/** Lists the headline figures. site/opening.ts shows the same ones before the engine arrives. */
export function tilesOf(result: Pick<Result, "size" | "relationNodes" | "unsharedNodes">): Tile[] {
  const tile = (key: string, label: string, meaning: string, value: number) => ({ key, label, meaning, value });
  const tiles = [
    tile("blocks", "Blocks", "Tests and terminals in the C", result.size.blocks),
    tile("wcet_tests", "Tests a call", "The most tests that one call of K can make", result.size.tests),
    tile("unshared_nodes", "Unshared", "Blocks if no two actions shared any", result.unsharedNodes),
    tile("relation_nodes", "Nodes in K", "Nodes of the relation, with the terminal", result.relationNodes),
  ];
  return tiles.filter(({ key, value }) => key !== "relation_nodes" || value > 0);
}
