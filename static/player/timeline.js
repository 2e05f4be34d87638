// Steps are differences. A scene is rebuilt from the nearest keyframe before it.

const KEYFRAME_EVERY = 16;

export class Timeline {
  /** @type {Scene[]} The scene before steps 0, 16, 32… */
  #keyframes = [new Map()];

  /** @param {Step[]} steps */
  constructor(steps) {
    this.steps = steps;
  }

  /** @type {(index: number) => Scene} */
  sceneAt(index) {
    const key = Math.min(Math.floor(index / KEYFRAME_EVERY), this.#keyframes.length - 1);
    const scene = new Map(this.#keyframes[key]);
    for (let i = key * KEYFRAME_EVERY; i <= index; i++) {
      if (i === this.#keyframes.length * KEYFRAME_EVERY) this.#keyframes.push(new Map(scene));
      for (const name of this.steps[i].drop) scene.delete(name);
      for (const [name, shape] of Object.entries(this.steps[i].put)) scene.set(name, shape);
    }
    return scene;
  }
}
