--- Takes all that a first command would wait for off its path.
local M = {}

local SAMPLE_ROWS = 200

local warmed = {} ---@type table<string, integer> the host's pid by filetype

---@param buf integer
local function run(buf)
  local config, filetype = require("docgen.config"), vim.bo[buf].filetype
  local options = config.get(buf)
  if
    not (
      require("docgen.config.catalog").for_filetype(filetype, options.filetypes) or (options.languages or {})[filetype]
    )
  then
    return
  end
  local pid = require("docgen.host").start().pid
  if warmed[filetype] == pid then
    return
  end
  warmed[filetype] = pid
  require("docgen.request.window").parser(buf)
  local lines = vim.api.nvim_buf_get_lines(buf, 0, SAMPLE_ROWS, false)
  require("docgen.rpc").post({
    action = "warm",
    filetype = filetype,
    window = { whole = true, chunks = { { text = table.concat(lines, "\n") } } },
  }, { buf = buf, row = 0, column = 0, call = {} }, function() end)
end

--- A fault is left for the first command to report: opening a file is no time for it.
---@param buf integer
function M.run(buf)
  if
    vim.api.nvim_buf_is_loaded(buf)
    and vim.bo[buf].buftype == ""
    and vim.uv.fs_stat(require("docgen.paths").jar())
  then
    pcall(run, buf)
  end
end

return M
