"""PyMuPDF reads each PDF's placed text and drawn paths, and prints how many pages there were. Usage: PROCESSES FILE..."""
import sys
from multiprocessing import Pool

import fitz


def read(path):
    with fitz.open(path) as document:
        for page in document:
            page.get_text("dict")
            page.get_cdrawings()
        return len(document)


if __name__ == "__main__":
    with Pool(int(sys.argv[1])) as pool:
        print(sum(pool.imap_unordered(read, sys.argv[2:])))
