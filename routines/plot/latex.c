#include "routines/plot/latex.h"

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
    " text= textbf= textit= mathrm= mathbf= mathit= mathsf= mathcal= mbox= boldsymbol= bf= it= rm= left= "
    "right="
    " tiny= small= scriptstyle= large= Large= LARGE= huge= Huge= displaystyle= ";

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

/* The length of the character at `bytes`, or 0 when it is malformed or one that XML forbids. */
static int character_length(const unsigned char *bytes, size_t available)
{
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    int length = bytes[0] < 0x80 ? 1 : bytes[0] < 0xc2 ? 0 : bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    if (length < 2 || (size_t)length > available)
        return length == 1;
    unsigned code = bytes[0] & (0xffU >> length);
    for (int i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3f);
    }
    bool is_reserved =
        (code & 0xfff800) == 0xd800 || (code & 0xfffe) == 0xfffe || (code >= 0xfdd0 && code <= 0xfdef);
    return code < least[length] || code > 0x10ffff || is_reserved ? 0 : length;
}

static void copy_character(Rewriter *rewriter)
{
    const unsigned char *bytes = (const unsigned char *)rewriter->next;
    int length = character_length(bytes, (size_t)(rewriter->end - rewriter->next));
    if (length == 0 || bytes[0] < ' ')
        put_text(rewriter, length ? " " : "?");
    else
        put(rewriter, rewriter->next, (size_t)length);
    rewriter->next += length ? length : 1;
}

static void rewrite_item(Rewriter *rewriter);

/* The next item, in parentheses when it is a sum or a difference. */
static void rewrite_operand(Rewriter *rewriter)
{
    bool is_group = rewriter->next < rewriter->end && *rewriter->next == '{';
    size_t length = is_group ? strcspn(rewriter->next + 2, "+-}") + 2 : 0;
    bool is_sum = is_group && (rewriter->next[length] == '+' || rewriter->next[length] == '-');
    put_text(rewriter, is_sum ? "(" : "");
    rewrite_item(rewriter);
    put_text(rewriter, is_sum ? ")" : "");
}

static void skip_groups(Rewriter *rewriter)
{
    while (rewriter->next < rewriter->end && *rewriter->next == '{') {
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
    const char *symbol = strstr(symbols, key);
    if (length == 0 && name < rewriter->end) {
        copy_character(rewriter);
    } else if (strcmp(key, " frac=") == 0 || strcmp(key, " dfrac=") == 0) {
        rewrite_operand(rewriter);
        put_text(rewriter, "/");
        rewrite_operand(rewriter);
    } else if (strcmp(key, " dot=") == 0 || strcmp(key, " ddot=") == 0 || strcmp(key, " hat=") == 0) {
        rewriter->next += rewriter->next < rewriter->end && *rewriter->next == ' ';
        rewrite_item(rewriter);
        put_text(rewriter, *name == 'h' ? "\u0302" : length == 3 ? "\u0307" : "\u0308");
    } else if (strcmp(key, " begin=") == 0 || strcmp(key, " end=") == 0) {
        skip_groups(rewriter);
    } else if (symbol) {
        put(rewriter, symbol + strlen(key), strcspn(symbol + strlen(key), " "));
    } else {
        put(rewriter, name, (size_t)length);
    }
}

static void rewrite_script(Rewriter *rewriter, char sign)
{
    bool is_group = rewriter->next < rewriter->end && *rewriter->next == '{';
    const char *first = rewriter->next + is_group;
    size_t length = strspn(first, small_keys);
    if (length == 0 || (is_group && first[length] != '}')) {
        put(rewriter, &sign, strncmp(first, "\\circ", 5) != 0);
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
    while (rewriter.next < rewriter.end)
        (is_latex ? rewrite_item : copy_character)(&rewriter);
    plain[capacity - rewriter.room] = '\0';
}
