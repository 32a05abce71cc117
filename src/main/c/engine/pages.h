/* The heap's memory. Addresses are reserved for the largest heap, and the system charges only for the part in use. */

#define LARGEST_HEAP (128 << 20)

#define HEAP_STEP (256 << 10)

typedef struct Area {
    char *start;
    size_t share; /* one byte for this many of the heap */
} Area;

static Area objects = {.share = 1};

/* A bit for each word of the heap. */
static Area word_bits = {.share = 64};

/* Room to note every object that holds a reference: four bytes for one of at least 16. */
static Area to_visit = {.share = 4};

static Area *const areas[] = {&objects, &word_bits, &to_visit};
#define EACH_AREA(area) for (Area *const *area = areas; area < areas + sizeof areas / sizeof areas[0]; area++)

static size_t heap_bytes;

/* Under the address sanitizer, any use of what the collector has freed is reported. */
#ifdef __SANITIZE_ADDRESS__
#define SANITIZED true
#define note_usable __asan_unpoison_memory_region
#define note_freed __asan_poison_memory_region
#else
#define SANITIZED false
#define note_usable(start, bytes) (void)(bytes)
#define note_freed(start, bytes) (void)(bytes)
#endif

static __attribute__((noreturn)) void out_of_heap(void) {
    abandon(OUT_OF_HEAP, "");
}

static size_t round_up(size_t bytes, size_t step) {
    return (bytes + step - 1) / step * step;
}

static size_t page_bytes(void) {
    return sysconf(_SC_PAGESIZE);
}

/* Over pages in use, this gives them back. */
static char *reserve(char *where, size_t bytes) {
    char *start = mmap(where, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | (where ? MAP_FIXED : 0), -1, 0);
    if (start == MAP_FAILED)
        out_of_heap();
    return start;
}

static void resize_heap(size_t bytes) {
    bytes = round_up(bytes, HEAP_STEP);
    if (bytes < heap_bytes)
        note_usable(objects.start + bytes, heap_bytes - bytes);
    EACH_AREA(each) {
        Area *area = *each;
        if (area->start == NULL)
            area->start = reserve(NULL, LARGEST_HEAP / area->share);
        size_t old_end = round_up(heap_bytes / area->share, page_bytes());
        size_t new_end = round_up(bytes / area->share, page_bytes());
        if (new_end < old_end)
            reserve(area->start + new_end, old_end - new_end);
        if (new_end > old_end && mprotect(area->start + old_end, new_end - old_end, PROT_READ | PROT_WRITE) != 0)
            out_of_heap();
    }
    heap_bytes = bytes;
}

/* The whole pages between these places of the heap stay usable, but take no memory until they are. */
static void give_back(size_t from, size_t to) {
    from = round_up(from, page_bytes());
    to -= to % page_bytes();
    if (from < to)
        madvise(objects.start + from, to - from, MADV_DONTNEED);
}

/* One system call in place of a fault for each page. An older kernel refuses, which does no harm. */
static void touch_pages(size_t bytes) {
#ifdef MADV_POPULATE_WRITE
    madvise(objects.start, bytes, MADV_POPULATE_WRITE);
#endif
}

static void release_pages(void) {
    note_usable(objects.start, heap_bytes);
    EACH_AREA(each) {
        if ((*each)->start != NULL)
            munmap((*each)->start, LARGEST_HEAP / (*each)->share);
        (*each)->start = NULL;
    }
    heap_bytes = 0;
}
