<script setup>
import { MAX_SECONDS } from "./limits.js";
import { usePlayground } from "./state.js";

const { drafts, preset, lineNumbers, outputs, status, run, choose, reset } = usePlayground();
</script>

<template>
  <main class="playground" @keydown.ctrl.enter.prevent="run" @keydown.meta.enter.prevent="run">
    <h1>Playground</h1>
    <p id="help">
      Edit a preset, or paste TypeScript that imports from <code>keyed-collections</code>. You see
      the value of each top-level expression, and what <code>console.log</code> prints. The code
      runs in your browser for up to {{ MAX_SECONDS }} seconds, without a network, and its types are
      not checked. Ctrl+Enter or ⌘+Enter runs it.
    </p>

    <div class="bar presets" role="group" aria-label="Presets">
      <button
        v-for="(_, name) in drafts"
        :key="name"
        :aria-pressed="name === preset"
        @click="choose(name)"
      >
        {{ name }}
      </button>
    </div>

    <div class="panes">
      <div>
        <div class="bar">
          <label for="code">Code</label>
          <button @click="reset">Reset</button>
          <button class="run" @click="run">Run</button>
        </div>
        <div class="editor">
          <pre aria-hidden="true">{{ lineNumbers }}</pre>
          <textarea
            id="code"
            v-model="drafts[preset]"
            aria-describedby="help"
            wrap="off"
            spellcheck="false"
            autocapitalize="off"
            autocomplete="off"
          />
        </div>
      </div>

      <div>
        <div class="bar">
          <h2 id="output">Output</h2>
          <span role="status">{{ status }}</span>
        </div>
        <div class="outputs" role="log" aria-labelledby="output" tabindex="0">
          <div v-for="({ kind, line, text }, index) in outputs" :key="index" :class="kind">
            <span>{{ line ? `Line ${line}` : "" }}</span>
            <pre>{{ text }}</pre>
          </div>
          <p v-if="status === 'Finished' && outputs.length === 0">The code showed nothing.</p>
        </div>
      </div>
    </div>
  </main>
</template>

<style scoped src="./style.css" />
