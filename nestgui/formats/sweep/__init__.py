"""The results of a sweep as tables and plots."""
