--- Chooses the snippet engine.
local message = require("docgen.message")

local M = {}

--- Calls `action` while `require` cannot search the working directory, which may be anyone's
--- repository. That also covers the modules that the plugin itself tries to load.
---@param action function
---@param argument any
---@return boolean ok
---@return any result
local function outside_project(action, argument)
  local relative = { path = "", cpath = "" }
  for _, list in ipairs({ "path", "cpath" }) do
    package[list] = package[list]:gsub("[^;]+;?", function(entry) -- luacheck: ignore 122
      if not require("docgen.paths").is_absolute(entry) then
        relative[list] = relative[list] .. entry:gsub(";?$", ";", 1)
        return ""
      end
    end)
  end
  local ok, result = pcall(action, argument)
  package.path, package.cpath = relative.path .. package.path, relative.cpath .. package.cpath
  return ok, result
end

---@param name string
---@return table?
local function plugin(name)
  local ok, module = outside_project(require, name)
  return ok and module or nil
end

--- snippy would show the backslash of a brace that is outside a stop.
---@param snippet string
---@return string
local function with_bare_braces(snippet)
  local inside = false
  return (
    snippet:gsub("[\\$]?[\\${}]", function(token)
      inside = token == "${" or (inside and token ~= "}")
      return token == "\\}" and not inside and "}" or nil
    end)
  )
end

--- Each returns the function that expands a snippet, or nil if its plugin is missing.
---@type table<string, fun(): fun(snippet: string)?>
local PLUGINS = {
  luasnip = function()
    local luasnip = plugin("luasnip")
    return luasnip and luasnip.lsp_expand
  end,
  mini = function()
    -- The global is there once mini.snippets is set up.
    local mini = rawget(_G, "MiniSnippets")
    return mini
      and function(snippet)
        (mini.config.expand.insert or mini.default_insert)({ body = snippet })
      end
  end,
  snippy = function()
    local snippy = plugin("snippy")
    return snippy and function(snippet)
      snippy.expand_snippet(with_bare_braces(snippet))
    end
  end,
  vsnip = function()
    return vim.g.loaded_vsnip and vim.fn["vsnip#anonymous"]
  end,
}

--- Returns the function that expands an edit's snippet, or nil to insert plain text.
---@param edit docgen.Edit
---@param engine string|function the option `snippet_engine`
---@return fun(snippet: string)?
function M.for_edit(edit, engine)
  if engine == "nvim" then
    local native = require("docgen.editing.native_snippet")
    return native.can_expand(edit.snippet) and native.expand or nil
  elseif PLUGINS[engine] then
    local expand = PLUGINS[engine]()
      or message.refuse(('snippet_engine: "%s" is not loaded; install and set it up, or use "nvim"'):format(engine))
    return function(snippet)
      local selection = require("docgen.editing.selection")
      local ok, result = outside_project(selection.catch, function()
        expand(snippet)
      end)
      if not ok then
        error(result, 0)
      end
      selection.request(result, function()
        return true
      end)
    end
  end
  return engine ~= "none" and engine or nil
end

return M
