--- What the measurements share: the plugin on the runtime path, and Neovim parsers for it.
local M = {}

M.root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h")

function M.load_plugin()
  vim.opt.runtimepath:prepend(M.root)
  vim.cmd.runtime("plugin/docgen.lua")
end

--- Runs a program and returns its output.
function M.run(command, options)
  local result = vim.system(command, options):wait()
  assert(result.code == 0, table.concat(command, " ") .. " failed: " .. (result.stderr or ""))
  return result.stdout
end

--- Returns a runtime folder that holds the jar's libraries of these grammars as Neovim parsers.
function M.parser_folder(grammars)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder .. "/parser", "p")
  local machine = vim.uv.os_uname()
  local mac = machine.sysname == "Darwin"
  for _, grammar in ipairs(grammars) do
    local entry = ("lib/%s-%s-tree-sitter-%s.%s"):format(
      machine.machine:gsub("arm64", "aarch64"),
      mac and "macos" or "linux-gnu",
      grammar,
      mac and "dylib" or "so"
    )
    M.run({ "jar", "xf", M.root .. "/host/target/docgen.jar", entry }, { cwd = folder })
    assert(vim.uv.fs_rename(folder .. "/" .. entry, ("%s/parser/%s.so"):format(folder, grammar)))
  end
  return folder
end

return M
