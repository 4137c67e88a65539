#include "routines/plot/latex.h"

#include "routines/prefix.h"
#include "routines/utf8.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { DEEPEST_GROUP = 16, LONGEST_COMMAND = 24 };

/* Each command, then what it becomes. Commands that only choose a style become nothing. */
static const char symbols[] =
    " alpha=α beta=β gamma=γ delta=δ epsilon=ε varepsilon=ε zeta=ζ eta=η theta=θ iota=ι kappa=κ lambda=λ mu=μ"
    " nu=ν xi=ξ pi=π rho=ρ sigma=σ tau=τ upsilon=υ phi=φ varphi=φ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ"
    " Lambda=Λ Xi=Ξ Pi=Π Sigma=Σ Phi=Φ Psi=Ψ Omega=Ω infty=∞ times=× cdot=· pm=± le=≤ leq=≤ ge=≥ geq=≥ ne=≠"
    " neq=≠ approx=≈ circ=° degree=° partial=∂ nabla=∇ int=∫ sum=∑ prod=∏ sqrt=√ angle=∠ to=→ rightarrow=→"
    " longrightarrow=⟶ leftarrow=← longleftarrow=⟵ uparrow=↑ downarrow=↓ hbar=ħ ldots=… dots=… in=∈ prime=′"
    " Rightarrow=⇒ leftrightarrow=↔ sim=∼ equiv=≡ propto=∝ mp=∓ ast=∗ cdots=⋯ ell=ℓ Re=ℜ Im=ℑ vartheta=ϑ"
    " text= textbf= textit= textrm= mathrm= mathbf= mathit= mathsf= mathcal= mathbb= mbox= boldsymbol= bf="
    " it= rm= left= right= tiny= small= normalsize= scriptstyle= large= Large= LARGE= huge= Huge="
    " displaystyle= operatorname= quad=\u2003 qquad=\u2003\u2003 ";

/* Commands that put a combining character on their operand. */
static const char accents[] =
    " dot=\u0307 ddot=\u0308 hat=\u0302 bar=\u0304 overline=\u0305 tilde=\u0303 vec=\u20d7 ";

static const char small_keys[] = "0123456789+-=()ni";
static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸",
                                     "⁹", "⁺", "⁻", "⁼", "⁽", "⁾", "ⁿ", "ⁱ"};
static const char *const lowered[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈",
                                      "₉", "₊", "₋", "₌", "₍", "₎", "ₙ", "ᵢ"};

typedef struct {
    const char *next, *end;
    char *plain;
    size_t room;
    int depth;
} Rewriter;

static void put(Rewriter *rewriter, const char *bytes, size_t length)
{
    if (length >= rewriter->room)
        return;
    memcpy(rewriter->plain, bytes, length);
    rewriter->plain += length;
    rewriter->room -= length;
}

static void put_text(Rewriter *rewriter, const char *text)
{
    put(rewriter, text, strlen(text));
}

/* The size of the character at `text`, or 0 when it is malformed or one that XML forbids. */
static size_t character_size(const char *text, size_t available)
{
    uint32_t code;
    size_t size = utf8_decode(text, available, &code);
    bool is_malformed = size == 1 && code >= 0x80;
    bool is_reserved = (code & 0xfffe) == 0xfffe || (code >= 0xfdd0 && code <= 0xfdef);
    return is_malformed || is_reserved ? 0 : size;
}

static void copy_character(Rewriter *rewriter)
{
    size_t size = character_size(rewriter->next, (size_t)(rewriter->end - rewriter->next));
    if (size == 0)
        put_text(rewriter, "?");
    else if ((unsigned char)*rewriter->next < ' ')
        put_text(rewriter, " ");
    else
        put(rewriter, rewriter->next, size);
    rewriter->next += size ? size : 1;
}

static bool is_next(const Rewriter *rewriter, char character)
{
    return rewriter->next < rewriter->end && *rewriter->next == character;
}

/* Writes what a command stands for, if one of the tables above has it. `key` is " name=". */
static bool put_listed(Rewriter *rewriter, const char *table, const char *key)
{
    const char *entry = strstr(table, key);
    if (entry)
        put(rewriter, entry + strlen(key), strcspn(entry + strlen(key), " "));
    return entry;
}

static void rewrite_item(Rewriter *rewriter);

/* The next item, in parentheses when it is a sum or a difference. */
static void rewrite_operand(Rewriter *rewriter)
{
    bool is_group = is_next(rewriter, '{');
    size_t length = is_group ? strcspn(rewriter->next + 2, "+-}") + 2 : 0;
    bool is_sum = is_group && (rewriter->next[length] == '+' || rewriter->next[length] == '-');
    put_text(rewriter, is_sum ? "(" : "");
    rewrite_item(rewriter);
    put_text(rewriter, is_sum ? ")" : "");
}

static void skip_groups(Rewriter *rewriter)
{
    while (is_next(rewriter, '{')) {
        const char *closing = memchr(rewriter->next, '}', (size_t)(rewriter->end - rewriter->next));
        rewriter->next = closing ? closing + 1 : rewriter->end;
    }
}

static void rewrite_command(Rewriter *rewriter)
{
    const char *name = rewriter->next;
    while (rewriter->next < rewriter->end && isalpha((unsigned char)*rewriter->next))
        rewriter->next++;
    int length = (int)(rewriter->next - name);
    if (length == 0 && name < rewriter->end && strchr(" ,;:!\\", *name)) {
        put_text(rewriter, " ");
        rewriter->next++;
        return;
    }
    char key[LONGEST_COMMAND];
    snprintf(key, sizeof key, " %.*s=", length, name);
    if (length == 0 && name < rewriter->end) {
        copy_character(rewriter);
    } else if (strcmp(key, " frac=") == 0 || strcmp(key, " dfrac=") == 0) {
        rewrite_operand(rewriter);
        put_text(rewriter, "/");
        rewrite_operand(rewriter);
    } else if (strstr(accents, key)) {
        rewriter->next += is_next(rewriter, ' ');
        rewrite_item(rewriter);
        put_listed(rewriter, accents, key);
    } else if (strcmp(key, " begin=") == 0 || strcmp(key, " end=") == 0) {
        skip_groups(rewriter);
    } else if (!put_listed(rewriter, symbols, key)) {
        put(rewriter, name, (size_t)length);
    }
}

static void rewrite_script(Rewriter *rewriter, char sign)
{
    bool is_group = is_next(rewriter, '{');
    const char *first = rewriter->next + is_group;
    size_t length = strspn(first, small_keys);
    if (length == 0 || (is_group && first[length] != '}')) {
        bool is_degree = starts_with(first, "\\circ"); /* that sign is raised already */
        if (!is_degree)
            put(rewriter, &sign, 1);
        rewrite_operand(rewriter);
        return;
    }
    length = is_group ? length : 1;
    for (size_t i = 0; i < length; i++)
        put_text(rewriter, (sign == '^' ? raised : lowered)[strchr(small_keys, first[i]) - small_keys]);
    rewriter->next = first + length + is_group;
}

static void rewrite_item(Rewriter *rewriter)
{
    if (rewriter->next >= rewriter->end)
        return;
    char first = *rewriter->next;
    if (first == '&') { /* parts the columns of a table */
        put_text(rewriter, " ");
        rewriter->next++;
        return;
    }
    if (!strchr("\\^_{", first) || rewriter->depth == DEEPEST_GROUP) {
        copy_character(rewriter);
        return;
    }
    rewriter->next++;
    rewriter->depth++;
    if (first == '\\') {
        rewrite_command(rewriter);
    } else if (first == '{') {
        while (rewriter->next < rewriter->end && *rewriter->next != '}')
            rewrite_item(rewriter);
        rewriter->next += rewriter->next < rewriter->end;
    } else {
        rewrite_script(rewriter, first);
    }
    rewriter->depth--;
}

void latex_to_plain(const char *line, size_t length, char *plain, size_t capacity)
{
    bool is_latex = length > 2 && line[0] == '$' && line[length - 1] == '$';
    Rewriter rewriter = {line + is_latex, line + length - is_latex, plain, capacity, 0};
    while (rewriter.next < rewriter.end) {
        if (is_latex)
            rewrite_item(&rewriter);
        else
            copy_character(&rewriter);
    }
    plain[capacity - rewriter.room] = '\0';
}
