--- The log: the host's standard error and Maven's output. It keeps one older file.
local M = {}

local LARGEST = 256 * 1024

---@param lines string[]
function M.append(lines)
  local text = table.concat(lines, "\n"):sub(-LARGEST)
  if not text:match("%S") then
    return
  end
  local path = require("docgen.paths").log()
  local stat = vim.uv.fs_stat(path)
  if stat and stat.size + #text > LARGEST then
    vim.uv.fs_rename(path, path .. ".old")
  end
  pcall(vim.fn.mkdir, vim.fs.dirname(path), "p")
  local file = io.open(path, "a")
  if file then
    file:write(os.date("%Y-%m-%d %H:%M:%S "), vim.trim(text), "\n")
    file:close()
  end
end

return M
