import type { Result } from "../engine/protocol.ts";
import type { Value } from "../state/fields.ts";
import { collide } from "./collide.tsx";
import { distances } from "./distances.tsx";
import { filter } from "./filter.tsx";
import { plant } from "./plant.tsx";
import { recover } from "./recover.tsx";
import { representatives } from "./representatives.tsx";
import { scale } from "./scale.tsx";
import type { Scene } from "./scene.ts";
import { walk } from "./walk.tsx";

export type SceneName = Value<"scene">;

const byName: { [Name in SceneName]: Scene<Result<Name>> } = {
  recover,
  plant,
  walk,
  collide,
  filter,
  distances,
  representatives,
  scale,
};

/** Each scene is only ever given the results of the job that has its name. */
export const scenes = byName as Record<SceneName, Scene<Result<SceneName>>>;
