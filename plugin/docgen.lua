if vim.g.loaded_docgen then
  return
end
vim.g.loaded_docgen = true

if vim.fn.has("nvim-0.10") == 0 then
  vim.notify("docgen: needs Neovim 0.10 or newer", vim.log.levels.ERROR)
  return
end

vim.api.nvim_create_user_command("Codedocs", function(call)
  require("docgen.command").run(call)
end, {
  nargs = "*",
  range = true,
  bang = true,
  bar = true,
  desc = "Write or update a doc comment",
  complete = function(lead, line, column)
    return require("docgen.command").complete(lead, line:sub(1, column))
  end,
})

-- Only this mapping has this description, by which it is taken away again.
local DEFAULT_KEY = "Write or update a doc comment (default key)"

--- Whether another mapping is the key or starts with it, so that one would wait for the other.
---@param mode string
---@return boolean
local function is_taken(mode)
  local key = vim.keycode("<Leader>k")
  for _, mapping in ipairs(vim.fn.mapcheck("<Leader>k", mode) ~= "" and vim.api.nvim_get_keymap(mode) or {}) do
    if mapping.desc ~= DEFAULT_KEY and vim.startswith(mapping.lhsraw, key) then
      return true
    end
  end
  return false
end

for mode, keys in pairs({ n = "<Cmd>Codedocs<CR>", x = ":Codedocs<CR>" }) do
  local options = { noremap = true, silent = true, desc = "Write or update a doc comment" }
  vim.api.nvim_set_keymap(mode, "<Plug>(docgen)", keys, options)
  local keymaps = package.loaded["docgen.features.keymaps"]
  if not is_taken(mode) and not (keymaps and keymaps.unwanted[mode]) then
    options.desc = DEFAULT_KEY
    vim.api.nvim_set_keymap(mode, "<Leader>k", "<Plug>(docgen)", options)
  end
end

for _, mode in ipairs({ "i", "s" }) do
  local options = { noremap = true, desc = "Offer the project's descriptions" }
  vim.api.nvim_set_keymap(
    mode,
    "<Plug>(docgen-describe)",
    "<Cmd>lua require('docgen.editing.offers').show()<CR>",
    options
  )
end

vim.api.nvim_create_autocmd("VimEnter", {
  desc = "Leave <Leader>k to mappings that were made later",
  once = true,
  callback = function()
    for _, mode in ipairs({ "n", "x" }) do
      if vim.fn.maparg("<Leader>k", mode, false, true).desc == DEFAULT_KEY and is_taken(mode) then
        vim.api.nvim_del_keymap(mode, "<Leader>k")
      end
    end
  end,
})

--- A project can switch on typing aids and checks with no setup() call.
---@param buf integer
---@return boolean applied
local function apply_project(buf)
  local folder = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buf), ":p:h")
  if vim.b[buf].docgen or vim.fn.findfile(".docgen.json", vim.fn.escape(folder, " ,;*\\") .. ";") ~= "" then
    require("docgen").setup()
    return true
  end
  return false
end

-- A plugin manager may load this file after buffers were opened.
for _, buf in ipairs(vim.api.nvim_list_bufs()) do
  if vim.api.nvim_buf_is_loaded(buf) and vim.bo[buf].filetype ~= "" and apply_project(buf) then
    return
  end
end
vim.api.nvim_create_autocmd("FileType", {
  desc = "Apply docgen's project options",
  callback = function(event)
    return apply_project(event.buf)
  end,
})
