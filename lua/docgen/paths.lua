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

--- Returns a file's content, or nil if it cannot be read.
---@param path string
---@return string?
function M.read(path)
  local file = io.open(path, "rb")
  if not file then
    return nil
  end
  local text = file:read("*a")
  file:close()
  return text
end

return M
