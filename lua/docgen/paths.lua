--- Where the plugin's files are.
local M = {}

M.root = vim.fs.normalize(vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h"), { expand_env = false })

---@return string
function M.jar()
  return require("docgen.config").host().jar or vim.env.DOCGEN_JAR or (M.root .. "/host/target/docgen.jar")
end

---@return string
function M.cache()
  return vim.fn.stdpath("cache") .. "/docgen"
end

---@return string
function M.log()
  return vim.fn.stdpath("log") .. "/docgen.log"
end

--- Finds a program in the absolute folders of PATH. Windows would try the working directory first,
--- as others do for an empty entry, and that may be anyone's repository.
---@param name string
---@return string?
function M.program(name)
  for folder in vim.gsplit(vim.env.PATH or "", vim.fn.has("win32") == 1 and ";" or ":", { plain = true }) do
    if M.is_absolute(folder) and vim.fn.executable(folder .. "/" .. name) == 1 then
      return vim.fn.exepath(folder .. "/" .. name)
    end
  end
end

---@param path string
---@return boolean
function M.is_absolute(path)
  return path:find("^[/\\]") ~= nil or path:find("^%a:") ~= nil
end

--- Returns a file's content, or nil if it cannot be read.
---@param path string
---@param most? integer how many bytes are read
---@return string?
function M.read(path, most)
  local file = io.open(path, "rb")
  if not file then
    return nil
  end
  local text = file:read(most or "*a") or ""
  file:close()
  return text
end

return M
