import type { Result } from "../engine/protocol.ts";
import type { Value } from "../state/fields.ts";
import { collide } from "./collide/scene.tsx";
import { distances } from "./distances/scene.tsx";
import { filter } from "./filter/scene.tsx";
import { plant } from "./plant/scene.tsx";
import { recover } from "./recover/scene.tsx";
import { representatives } from "./representatives/scene.tsx";
import { scale } from "./scale/scene.tsx";
import type { Scene } from "./scene.ts";
import { walk } from "./walk/scene.tsx";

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
