---@type docgen.Command
return {
  run = function()
    local path = require("docgen.paths").log()
    if not vim.uv.fs_stat(path) then
      return require("docgen.message").show("the log is empty")
    end
    vim.cmd("silent sview + " .. vim.fn.fnameescape(path))
  end,
}
