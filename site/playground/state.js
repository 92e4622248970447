// What the playground shows, and what its controls do.

import { computed, onMounted, onUnmounted, reactive, ref } from "vue";
import form from "./presets/form.ts?raw";
import log from "./presets/log.ts?raw";
import query from "./presets/query.ts?raw";
import update from "./presets/update.ts?raw";

const PRESETS = { Form: form, Update: update, Log: log, Query: query };

export function usePlayground() {
  /** Each preset keeps its edits while another is shown. */
  const drafts = reactive({ ...PRESETS });
  const preset = ref("Form");
  const outputs = ref([]);
  const status = ref("");
  const lineNumbers = computed(() =>
    Array.from(drafts[preset.value].split("\n").keys(), (index) => index + 1).join("\n"),
  );
  let stopRun;
  let isOpen = true;

  async function run() {
    status.value = "Running…";
    // The sandbox holds a compiler and the library, so the page does not wait for it.
    const sandbox = await import("./sandbox.js");
    if (!isOpen) return;
    stopRun?.();
    outputs.value = [];
    stopRun = sandbox.run(drafts[preset.value], {
      onOutput: (output) => outputs.value.push(output),
      onEnd: (outcome) => (status.value = outcome),
    });
  }

  function choose(name) {
    preset.value = name;
    run();
  }

  function reset() {
    drafts[preset.value] = PRESETS[preset.value];
    run();
  }

  onMounted(run);
  onUnmounted(() => {
    isOpen = false;
    stopRun?.();
  });

  return { drafts, preset, lineNumbers, outputs, status, run, choose, reset };
}
