std = "luajit"
read_globals = { "vim" }
-- Options and variables are set through these tables.
globals = { "vim.b", "vim.bo", "vim.env", "vim.g", "vim.o", "vim.opt", "vim.opt_local", "vim.v", "vim.w", "vim.wo" }
ignore = { "212/_.*" }
max_line_length = false
exclude_files = { "spec/cases", "spec/tools/node_modules", "host/target" }
