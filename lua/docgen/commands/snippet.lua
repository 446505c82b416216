--- `:Codedocs snippet NAME` inserts code that depends on the declaration around the cursor.
local catalog = require("docgen.config.catalog")
local request = require("docgen.request")

---@class docgen.SnippetCommand: docgen.Command
local M = { words = 2 }

--- Makes the stops that show `text` one stop, so that a name is typed once.
---@param snippet string
---@param text? string
---@return string
local function mirrored(snippet, text)
  local first
  return text
      and (snippet:gsub("%${(%d+):" .. vim.pesc(text) .. "}", function(number)
        local mirror = first and "${" .. first .. "}"
        first = first or number
        return mirror
      end))
    or snippet
end

--- Returns the names of the current buffer's snippets.
---@return string[]
function M.complete()
  local options = require("docgen.config").get(vim.api.nvim_get_current_buf())
  local language, names = catalog.for_filetype(vim.bo.filetype, options.filetypes) or {}, {}
  vim.list_extend(names, vim.tbl_keys(catalog.file("snippets.json").snippets))
  for _, folder in ipairs(language.folders or {}) do
    vim.list_extend(
      names,
      vim.tbl_keys((catalog.file("languages/" .. folder .. "/snippets.json") or {}).snippets or {})
    )
  end
  table.sort(names)
  return names
end

--- Returns a snippet for the cursor's place, indented by tabs and from column 0.
---@param name string
---@return string
function M.body(name)
  if type(name) ~= "string" then
    require("docgen.message").refuse(("snippet: expected a name, got %s"):format(type(name)))
  end
  local value = request.run_here("snippet", { name = name }).value
  return mirrored(value.body, value.mirror)
end

---@param _call docgen.Call
---@param words string[]
function M.run(_call, words)
  local name, changes = table.concat(words, "-"), require("docgen.editing.changes")
  local reply = request.run_here("snippet", { name = name })
  if reply.value.needs_imports then
    -- Only a sole edit keeps its stops, so the imports go in first.
    changes.apply(request.run_here("snippet", { name = name, imports_only = true }).edits)
    reply = request.run_here("snippet", { name = name })
  end
  local edit = reply.edits[1]
  edit.snippet = edit.snippet and mirrored(edit.snippet, reply.value.mirror)
  changes.apply(reply.edits)
end

return M
