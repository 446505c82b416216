--- Finds the project that a buffer belongs to.
local M = {}

local FILE = ".docgen.json"
local LARGEST_BYTES = 64 * 1024

--- Returns the absolute form of a folder that the user wrote.
---@param name string
---@return string
function M.folder(name)
  return vim.fs.normalize(vim.fn.fnamemodify(vim.fs.normalize(name), ":p"), { expand_env = false })
end

--- Returns a buffer's folder. One that has no file belongs to the working directory.
---@param buf integer
---@return string
function M.folder_of(buf)
  local name = vim.api.nvim_buf_get_name(buf)
  local has_file = name ~= "" and not name:match("^%a[%w+.-]+://")
  return vim.fs.normalize(has_file and vim.fs.dirname(name) or vim.fn.getcwd(), { expand_env = false })
end

---@param folder string
---@return string
local function resolved(folder)
  return (vim.fs.normalize(vim.uv.fs_realpath(folder) or folder, { expand_env = false }):gsub("/?$", "/", 1))
end

--- Returns the layers of the projects that hold a folder, the outermost first.
---@param folder string
---@param projects { folder: string, layer: docgen.Layer }[]
---@return docgen.Layer[]
function M.around(folder, projects)
  local found = {}
  local real = #projects > 0 and resolved(folder)
  for i, project in ipairs(projects) do
    local root = resolved(project.folder)
    if vim.startswith(real, root) or vim.startswith(folder .. "/", project.folder .. "/") then
      found[#found + 1] = { layer = project.layer, rank = #root * #projects + i }
    end
  end
  table.sort(found, function(a, b)
    return a.rank < b.rank
  end)
  return vim.tbl_map(function(project)
    return project.layer
  end, found)
end

--- Returns the nearest project file, and its text unless it is too large or cannot be read.
---@param folder string
---@return string? path
---@return string? text
function M.nearest_file(folder)
  local at = (folder:gsub("/$", "")) ---@type string?
  while at do
    local path = at .. "/" .. FILE
    local stat = vim.uv.fs_stat(path)
    if stat and stat.type == "file" then
      return path, stat.size <= LARGEST_BYTES and require("docgen.paths").read(path, LARGEST_BYTES) or nil
    end
    at = at:match("^(.*)/")
  end
end

local MARKS = { ["\255\254"] = "utf-16le", ["\254\255"] = "utf-16" }

--- Names what other formats allow and JSON does not, as the host's `data.Json` does.
---@param text string
---@return string
local function slip(text)
  local code = text:gsub("\\.", ""):gsub('"[^"\n]*"', '""')
  return (code:find("/[/*]") or code:find("#")) and "; JSON has no comments, so remove them"
    or code:find("'") and "; JSON has no single quotes, so use double ones"
    or code:find(",%s*[}%]]") and "; JSON has no trailing commas, so remove the one before the bracket"
    or ""
end

--- A key that is null is not set. The decoder's own `luanil` would leave `{"a": null}` looking like a list.
---@param value any
---@return any
local function without_nulls(value)
  if type(value) ~= "table" then
    return value
  end
  local is_list = vim.islist(value)
  for key, inner in pairs(value) do
    if inner == vim.NIL and not is_list then
      value[key] = nil
    else
      value[key] = without_nulls(inner)
    end
  end
  return (is_list or next(value)) and value or vim.empty_dict()
end

---@param text string?
---@return any options
---@return string? fault
function M.decode(text)
  if not text then
    return nil, ("expected a readable file of at most %d KB"):format(LARGEST_BYTES / 1024)
  end
  local encoding = MARKS[text:sub(1, 2)]
  text = encoding and vim.iconv(text:sub(3), encoding, "utf-8") or text
  text = text:gsub("^\239\187\191", "")
  local ok, options = pcall(vim.json.decode, text:match("%S") and text or "{}")
  if not ok then
    return nil, "not valid JSON: " .. options .. slip(text)
  end
  return without_nulls(options)
end

return M
