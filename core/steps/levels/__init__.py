"""The steps that deal with stale levels."""
